package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a module's format makes of other people's text, and what it costs. */
class ModuleFormatsTest extends Contract {
    @Test
    void aStrayAmpersandOrBracketLeavesTheMarkupRoundItValid() {
        write("out", "R&B <live> &amp; <i>x</i> &#65; <3 <<b");

        start("show(lush.modules.script({ exec = 'cat $HERE/out', interval = 'once', format = '<b>{}</b> &' }))");

        await(textKey(), "<b>R&amp;B &lt;live> &amp; <i>x</i> &#65; &lt;3 &lt;&lt;b</b> &amp;");
    }

    @Test
    void aPlaceholderThatAFunctionSetsStaysText() {
        start("""
                state.set('song', '<i>{x}</i> & 5%s')
                show(lush.modules.text({ bind = 'song', format = function(v) v.loud = v.value:upper() return '<b>{loud}</b>' end }))""");

        assertThat(signal(textKey())).isEqualTo("<b>&lt;I&gt;{X}&lt;/I&gt; &amp; 5%S</b>");
    }

    @Test
    void aSignalIsFollowedOnlyWhileTheFormatInUseReadsIt() {
        start("""
                state.set('long', 1)
                show(lush.modules.text({ binds = { long = 'long', n = 'n' },
                  format = function(v) note('run') return v.long == '1' and '{n}' or 'short' end }))""");
        eval("state.set('long', 0) noted()");

        scene().publish("n", "7");

        assertThat(eval("noted()")).isEmpty();
        eval("state.set('long', 1)");
        assertThat(signal(textKey())).isEqualTo("7");
        scene().publish("n", "8");
        await(textKey(), "8");
    }

    private String textKey() {
        return widget().text("bind", "");
    }
}
