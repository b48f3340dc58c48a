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

# Where Linux gives large pages to those who ask, they save a tenth of a short run.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r "$pages" ] && read -r policy <"$pages"; then
  case $policy in *'[madvise]'*) extra="-XX:+UseTransparentHugePages $extra" ;; esac
fi

# Records the classes that a short run of the jars in $1 loads, as $2/classes.jsa. That makes every
# later start quicker. A record made at a run's exit would lack picocli, whose format is too old.
# shellcheck disable=SC2154 # The launcher sets java and options.
record_classes() {
  "$java" "@$options" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$2/classes.txt" -cp "$1/*" \
    org.stefan.cli.Main run --set run.duration=20 --out "$2/trial" --overwrite </dev/null &&
    "$java" "@$options" -Xshare:dump -XX:SharedClassListFile="$2/classes.txt" \
      -XX:SharedArchiveFile="$2/classes.jsa" -cp "$1/*"
}
