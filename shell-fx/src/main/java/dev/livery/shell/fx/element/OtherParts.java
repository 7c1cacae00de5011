package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.view.CanvasElement;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormElement;
import dev.livery.shell.view.ImageElement;
import dev.livery.shell.view.NumberElement;
import dev.livery.shell.view.RadiosElement;
import dev.livery.shell.view.SliderElement;
import dev.livery.shell.view.SplitElement;
import dev.livery.shell.view.SwitchElement;
import dev.livery.shell.view.TabsElement;
import dev.livery.shell.view.TextAreaElement;
import javafx.scene.Node;

/** Makes the parts that the workbench's own frame does without. A switch loads the class of each of its cases. */
final class OtherParts {
    private OtherParts() {}

    static Part<Node> create(Element.Other element, Context context) {
        return switch (element) {
            case FormElement _ -> new FormPart(context);
            case TextAreaElement _ -> new TextAreaPart(context);
            case NumberElement _ -> new NumberPart(context);
            case SliderElement _ -> new SliderPart(context);
            case RadiosElement _ -> new RadiosPart(context);
            case SwitchElement _ -> new SwitchPart(context);
            case TabsElement _ -> new TabsPart(context);
            case SplitElement _ -> new SplitPart(context);
            case ImageElement _ -> new ImagePart(context);
            case CanvasElement _ -> new CanvasPart(context);
            default -> throw new IllegalArgumentException(element.getClass().getName() + " is no element of Livery's");
        };
    }
}
