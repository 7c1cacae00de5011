# shellcheck shell=sh
# Finds Maven's modules, each named by its folder. Call these in the checkout.

all_modules() {
    sed -n 's|.*<module>\(.*\)</module>.*|\1|p' pom.xml
}

# Prints the modules that have tests and are compiled for the Java version $1.
modules_tested_on() {
    for module in $(all_modules); do
        if [ -d "$module/src/test/java" ] && grep -q "<maven.compiler.release>$1<" "$module/pom.xml"; then
            echo "$module"
        fi
    done
}

# Prints the module that a folder, or the last part of one, stands for.
find_module() {
    name=${1%/}
    for module in $(all_modules); do
        case /$module in
            */"${name#./}") echo "$module" && return 0 ;;
        esac
    done
    return 1
}

# changed_since STAMP: prints the modules with a newer file. A page of the manual counts for the modules that check the
# manual, and any other file outside the modules counts for all.
changed_since() {
    if [ ! -f "$1" ]; then
        all_modules
        return
    fi
    # A folder is newer when a file in it was deleted.
    find . -mindepth 1 \( -name target -o -name .git -o -name .livery \) -prune -o \
        -newer "$1" \( -type f -o -path '*/src/*' \) -print |
        awk -v modules="$(all_modules | tr '\n' ' ')" '
            BEGIN { count = split(modules, module, " ") }
            {
                for (i = 1; i <= count; i++) if (index($0, "./" module[i] "/") == 1) { changed[i] = 1; next }
                if ($0 ~ /^\.\/(docs\/|[^\/]*\.md$)/) manual = 1; else outside = 1
            }
            END {
                for (i = 1; i <= count; i++) {
                    checks_manual = module[i] ~ /^(cli|support\/(architecture|connector-contract))$/
                    if (outside || changed[i] || (manual && checks_manual)) print module[i]
                }
            }'
}

# Prints the given modules and all that depend on them.
with_dependants() {
    found=$(printf '%s\n' "$@" | sort -u)
    before=
    while [ "$found" != "$before" ]; do
        before=$found
        names=$(for module in $found; do grep -m 1 '^  <artifactId>' "$module/pom.xml"; done | tr -d ' ')
        found=$(for module in $(all_modules); do
            if grep -qF "$names" "$module/pom.xml"; then echo "$module"; fi
        done | sort -u)
    done
    echo "$found"
}

# Prints the given modules' test classes, as Surefire's -Dtest takes them.
test_classes() {
    for module; do
        [ ! -d "$module/src/test/java" ] || find "$module/src/test/java" -name '*Test.java'
    done | sed 's|.*/src/test/java/||' | paste -sd , -
}
