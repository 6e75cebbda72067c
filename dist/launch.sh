# What the checkout's launcher and the archive's have in common. They source it.
# shellcheck shell=sh

fail() {
  echo "cl450: $1" >&2
  exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "there is no java on the PATH or in JAVA_HOME; install Java 17 or later"

# Aligns the IDCT's vectors. The JDK's own class archive does not suit it, so it goes only with ours.
aligned=-XX:ObjectAlignmentInBytes=32

# Stores the classes of one short run, ready parsed, for a quicker start. Where this JVM cannot, an
# empty file says that it has been tried.
archive_classes() {
  new=$archive.$$
  {
    CL450_KERNELS=vector "$java" "@$options" "-XX:DumpLoadedClassList=$new.list" \
      -jar "$jar" decode "$sample" --frames 4 --format null &&
      "$java" "@$options" $aligned -XX:+UseSerialGC --add-modules jdk.incubator.vector -Xshare:dump \
        "-XX:SharedClassListFile=$new.list" "-XX:SharedArchiveFile=$new" -cp "$jar"
  } </dev/null >/dev/null 2>&1 || rm -f "$new"
  rm -f "$new.list"
  { touch -r "$jar" "$new" && mv -f "$new" "$archive"; } 2>/dev/null || rm -f "$new"
}

# launch JAR OPTIONS-FILE SAMPLE-CLIP ARGUMENT...
launch() {
  jar=$1 options=$2 sample=$3
  shift 3

  key=$(echo "$java $jar" | cksum)
  archive=${jar%.jar}-${key%% *}.jsa
  # The archive bears its jar's date, since an unpacked jar may be dated ahead of the clock.
  # shellcheck disable=SC3013 # every sh in use has -nt
  if [ -w "${jar%/*}" ] && { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ] || [ "$archive" -nt "$jar" ]; }; then
    archive_classes
  fi
  [ -s "$archive" ] || archive=

  # Decoding allocates next to nothing, so the collector that starts fastest serves, unless one is named.
  case "${CL450_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac

  # shellcheck disable=SC2086 # CL450_JAVA_OPTS holds several words
  exec "$java" $collector "@$options" ${archive:+$aligned} ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${CL450_JAVA_OPTS:-} -jar "$jar" "$@"
}
