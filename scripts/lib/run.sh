# shellcheck shell=sh
# `livery run`, for a launcher to source before it changes the environment. Java works out how to add the agent, and this
# shell then becomes the program, which so has the process id, signals, streams and status to itself.

if [ -z "${LIVERY_RUN_FOR_SHELL-}" ]; then
    livery_answer=$(
        # These are meant for the program's JVM.
        unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
        LIVERY_RUN_FOR_SHELL=1 /bin/sh -- "${self:?}" "$@" </dev/null
    ) || exit
    case $livery_answer in
        '#launch'*) eval "$livery_answer" ;;
        *) printf '%s\n' "$livery_answer" ;;
    esac
    exit
fi
