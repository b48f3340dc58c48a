# shellcheck shell=sh disable=SC2154 # The launcher sources this for --spark, and sets the variables.
# Builds sweep-spark if need be, and starts the command with Spark on the class path.
spark=$root/sweep-spark/target/launcher

spark_stale() {
  [ ! -f "$spark/stamp" ] || [ -n "$(find "$built/stamp" -newer "$spark/stamp")" ]
}

spark_build() {
  command -v mvn >/dev/null || fail "the first use of --spark needs Maven: mvn is not on the PATH"
  echo "stefan: building sweep-spark; the first time, this downloads Spark" >&2
  rm -rf "$spark/stamp" "$spark/lib" "$spark/home" "$spark"/*.jar
  if ! (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -Dbuild.folder=target/launcher \
    -Pspark -pl sweep-spark -am package) >"$built/spark.log" 2>&1; then
    cat "$built/spark.log" >&2
    fail "sweep-spark could not be built"
  fi
  touch "$spark/home/RELEASE" "$spark/stamp"
}

refresh spark_stale spark_build

case " $* " in *" --spark"[\ =]local*)
  # local-cluster starts executors from this folder, and its servers listen on this address.
  export SPARK_HOME="$spark/home" SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP="${SPARK_LOCAL_IP:-127.0.0.1}"
  ;;
esac

jars=$(printf '%s,' "$spark"/lib/*.jar)
# Spark's libraries come first: ND4J brings older releases of some of them.
# shellcheck disable=SC2086 # The extra options are a list of words.
exec "$java" "@$options" "@$root/sweep-spark/jvm.options" \
  -Dlog4j2.configurationFile="$root/sweep-spark/log4j2.properties" -Dspark.jars="${jars%,}" \
  -Dstefan.home="$root" $extra -cp "$spark/home/jars/*:$built/lib/*:$spark/lib/*" \
  org.stefan.cli.Main "$@"
