#!/bin/sh
# Starts Java. Both Unix launchers source this file and call: start JAR ARGUMENT...

fail() {
  echo "ductile: $1" >&2
  exit 1
}

# In an ASCII locale, or one that isn't installed, Java cannot open a file with an accent in its name.
case $(locale charmap 2>&1) in
  *ANSI_X3.4* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# A batch system may send these before a time limit, and a study saves its work without being told. Java keeps USR2 for
# itself, and crashes on another's, unless it is given another signal to use; only Linux has one to spare.
trap '' USR1 USR2
[ ! -d /proc/self/task ] || export _JAVA_SR_SIGNUM="${_JAVA_SR_SIGNUM:-40}"

find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  java=$(command -v "$java") ||
    fail "cannot find ${JAVA_HOME:+$JAVA_HOME/bin/}java. Install Java 17 or later, or set JAVA_HOME to it."
}

require_java_17() {
  major=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  [ "${major:-17}" -ge 17 ] || fail "$java is Java $major. Install Java 17 or later, or set JAVA_HOME to it."
}

# Saves the classes that a typical run loads, to start sooner. An archive fits one jar and one Java.
# It is only a cache: if it cannot be made, an empty file stops further attempts.
# Runs that draw have one of their own, which is twice the size and would slow the others.
prepare_class_archive() {
  case " $* " in
    *" --out "* | *" --out="* | " plot "* | " merge "*) kind=figures ;;
    *) kind= ;;
  esac
  # The inode tells one Java from another behind the same link.
  # shellcheck disable=SC2012 # The listing is only hashed.
  key=$({ ls -iL -- "$java" && printf %s "$kind"; } | cksum)
  # Every release's jar has the same date, so its size tells them apart.
  stem=$jar.${key%% *}.$(($(wc -c <"$jar")))
  # The name ends in the archive's own size, since one that a copy has cut short would crash Java.
  for archive in "$stem".*.jsa; do
    # shellcheck disable=SC3013 # Every sh has -nt.
    if [ "$archive" -nt "$jar" ] && [ "$archive" -nt "$java" ] && [ -r "$archive" ] &&
      [ "$archive" = "$stem.$(($(wc -c <"$archive") + 0)).jsa" ]; then
      return
    fi
  done
  archive=
  [ -w "${jar%/*}" ] || return 0
  draft=$stem.$(uname -n).$$
  # In two steps, because Java's one-step archive leaves out picocli's older bytecode.
  {
    "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft.list" -cp "$jar" \
      org.ductile.cli.Rehearsal "$kind" &&
      "$java" -XX:+UseSerialGC -XX:+SuppressFatalErrorMessage -Xshare:dump -XX:SharedClassListFile="$draft.list" \
        -XX:SharedArchiveFile="$draft" -cp "$jar" ||
      { rm -f "$draft" && touch "$draft"; }
    rm -f "$jar.${key%% *}".*.jsa
    archive=$stem.$(($(wc -c <"$draft") + 0)).jsa
    mv -f "$draft" "$archive"
    rm -f "$draft.list"
  } </dev/null >/dev/null 2>&1 || :
}

# Options that shorten the warm-up. Left alone, the compiler builds large methods again into each of their callers,
# and spends a third of a second on a method that only start-up uses. No result depends on them.
warm_up_options() {
  echo -XX:InlineSmallCode=800 -XX:FreqInlineSize=150 -XX:CompileCommand=quiet
  echo -XX:C1MaxInlineSize=10 -XX:C1InlineStackLimit=3 -XX:C1MaxInlineLevel=3
  # Only what is called many thousands of times repays the optimising compiler.
  echo -XX:Tier4InvocationThreshold=25000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000 \
    -XX:Tier4BackEdgeThreshold=100000
  echo -XX:CompileCommand=exclude,jdk.internal.org.objectweb.asm.Frame::execute
  for method in solver.internal.stride.Lanes::* solver.internal.Integrator::* solver.internal.Pass::* \
    solver.internal.rotation.CrestSearch::* solver.internal.rotation.InnerPolygon::add \
    solver.internal.rotation.InnerPolygon::redraw solver.internal.rotation.Crests::add \
    solver.internal.rotation.PairPass::* solver.sweep.PairResult::* cli.table.Numbers::append*; do
    echo "-XX:CompileCommand=dontinline,org.ductile.$method"
  done
  # Figures are over before the optimising compiler could repay its work, so it is made to give up at once.
  for package in sun.java2d sun.font sun.awt java.awt java.text com.sun org.jfree org.apache.batik \
    org.ductile.cli.report; do
    echo "-XX:CompileCommand=MaxNodeLimit,$package.*::*,1"
  done
  echo "-XX:CompileCommand=dontinline,java.lang.AbstractStringBuilder::*"
}

# The page of explore offers commands to copy, which must start as this one did.
name_launcher() {
  case $0 in
    "$(command -v ductile)") DUCTILE_LAUNCHER=ductile ;;
    */*) DUCTILE_LAUNCHER=$0 ;;
    *) DUCTILE_LAUNCHER=./$0 ;;
  esac
  export DUCTILE_LAUNCHER
}

start() {
  jar=$1
  shift
  [ -r "$jar" ] || fail "cannot read $jar. Unpack the whole archive, and keep bin and lib together."
  find_java
  name_launcher
  prepare_class_archive "$@"
  set -f
  # shellcheck disable=SC2046,SC2086 # Each holds several words.
  set -- $(warm_up_options) ${JAVA_OPTS:-} -jar "$jar" "$@"
  if [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" "$@"
  else
    # Asking takes time, and a Java that made the archive is new enough.
    require_java_17
  fi
  # Java refuses to be given two collectors. A small nursery is reused, where a large one must be paged in;
  # and threads that mark a card only once don't fight over the card table.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC -Xmn32m -XX:+UseCondCardMark "$@" ;;
  esac
  # Java's own log goes to standard output, where it would spoil the CSV.
  exec "$java" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData "$@"
}
