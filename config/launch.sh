# shellcheck shell=sh disable=SC2034 # The launchers of a checkout and of an archive source this.

# Java spells file names by the locale, and in the C locale it has no letters beyond ASCII.
case $(locale charmap 2>/dev/null || true) in
  '' | ANSI_X3.4-1968 | US-ASCII | ASCII)
    case $(uname 2>/dev/null || true) in Darwin) ;; *) export LC_ALL=C.UTF-8 ;; esac
    ;;
esac

# The JVM stops if it is given two collectors, so ours in jvm.options gives way to the user's.
extra=${STEFAN_OPTS:-}
case "$extra ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*)
    extra="-XX:-UseSerialGC $extra"
    ;;
esac
