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

# Lists the classes that a command loads.
rehearse() {
  CL450_KERNELS=vector "$java" "@$options" "-XX:DumpLoadedClassList=$new.run" -jar "$jar" "$@" &&
    sed 's/ id: .*//' "$new.run" >>"$new.runs"
}

# Stores the classes of a few short runs, ready parsed, for a quicker start. Where this JVM cannot, an
# empty file says that it has been tried.
archive_classes() {
  new=$archive.$$
  # Those of other JDKs stay, but for the oldest: a JDK that was replaced never comes back.
  # shellcheck disable=SC2012 # the names are ours
  (cd "${jar%/*}" && ls -tc cl450-*.jsa 2>/dev/null | sed 1,3d | xargs rm -f)
  {
    rehearse decode "$sample" --threads 2 --frames 4 --format y4m -o - && rehearse info "$sample" &&
      rehearse --help && awk '!seen[$0]++' "$new.runs" >"$new.list" &&
      "$java" "@$options" $aligned -XX:+UseSerialGC --add-modules jdk.incubator.vector -Xshare:dump \
        "-XX:SharedClassListFile=$new.list" "-XX:SharedArchiveFile=$new" -cp "$jar"
  } </dev/null >/dev/null 2>&1 || rm -f "$new"
  rm -f "$new.run" "$new.runs" "$new.list"
  { touch -r "$jar" "$new" && mv -f "$new" "$archive"; } 2>/dev/null || rm -f "$new"
}

# Whether a file is under 4 MiB and begins as MPEG video less than 512 samples wide.
is_short_clip() {
  case $1 in /*) ;; *) set -- "./$1" ;; esac
  [ -f "$1" ] && [ -r "$1" ] && [ "$(wc -c <"$1")" -lt 4194304 ] || return 1
  case $(od -An -v -tx1 -N8192 "$1" | tr -d ' \n') in *000001b3[01]*) ;; *) return 1 ;; esac
}

# Whether a command will end before the optimising compiler can repay the profiling that it needs.
is_short_run() {
  case "${CL450_KERNELS:-} ${CL450_JAVA_OPTS:-}" in *vector*) return 1 ;; esac
  case ${1:-} in
    -h | --help) return 0 ;;
    decode | info) shift ;;
    *) return 1 ;;
  esac
  clip='' previous=''
  for word; do
    case $previous:$word in
      *:-V | *:--version | *[.:=][Pp][Nn][Gg] | *[.:=][Mm][Dd]5) return 1 ;;
      *:-* | -o:* | --output:*) ;;
      *) [ ! -e "$word" ] || clip=$word ;;
    esac
    previous=$word
  done
  is_short_clip "$clip"
}

# Java reads arguments and file names in the locale's encoding. That is ASCII where the locale is C or
# is not installed, and then no other name can be opened.
choose_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | *ASCII | *locale:*) export LC_ALL=C.UTF-8 ;;
  esac
}

# launch JAR OPTIONS-FILE SAMPLE-CLIP ARGUMENT...
launch() {
  jar=$1 options=$2 sample=$3
  shift 3

  # An archive suits one build of one JDK, which is known by the file that java leads to.
  key=$({ echo "$jar" && LC_ALL=C TZ=UTC ls -iLn "$java"; } | cksum)
  archive=${jar%.jar}-${key%% *}.jsa
  # The archive bears its jar's date, since an unpacked jar may be dated ahead of the clock.
  # shellcheck disable=SC3013 # every sh in use has -nt
  if [ -w "${jar%/*}" ] && { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ] || [ "$archive" -nt "$jar" ]; }; then
    archive_classes
  fi
  [ -s "$archive" ] || archive=

  # A JVM that made the archive knows all our options, and then a mistake in the user's is reported.
  lenient=-XX:+IgnoreUnrecognizedVMOptions
  [ -z "$archive" ] || lenient=

  choose_locale

  # Decoding allocates next to nothing, so the collector that starts fastest serves, unless one is named.
  case "${CL450_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac

  compiler=
  if is_short_run "$@"; then compiler=-XX:TieredStopAtLevel=1; fi

  # shellcheck disable=SC2086 # CL450_JAVA_OPTS holds several words
  exec "$java" $lenient $collector $compiler "@$options" ${archive:+$aligned} ${archive:+"-XX:SharedArchiveFile=$archive"} \
    ${CL450_JAVA_OPTS:-} -jar "$jar" "$@"
}
