# Shared by the scripts in bin/, which set $root first.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
read -r -a java_options <<<"${JAVA_OPTS:-}"
if [ -t 2 ]; then terminal=true; else terminal=false; fi
java_options=("-Dgroupeval.terminal=$terminal" ${java_options[@]+"${java_options[@]}"})

# In the bare C locale, Java 17 mangles arguments and file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# build MODULE PRODUCT: builds the module if its product is missing or older than the sources.
# Tests set GROUPEVAL_NO_BUILD, since they run inside a build.
build() {
  local product=$root/$1/target/$2 stamp=$root/$1/target/built-by-script
  [ -z "${GROUPEVAL_NO_BUILD:-}" ] || return 0
  # An unchanged jar is not rewritten, so the stamp says when it was last known to be fresh.
  [ "$stamp" -nt "$product" ] || stamp=$product
  if [ -f "$product" ] && [ -z "$(find "$root"/pom.xml "$root"/Description.props "$root"/*/pom.xml \
    "$root"/*/src/main -newer "$stamp" -print -quit)" ]; then
    return 0
  fi
  if ! command -v mvn >/dev/null; then
    echo "groupeval needs Maven to build. Install Maven and JDK 17 or later, then run this again." >&2
    exit 1
  fi
  echo "Building $1 ..." >&2
  (cd "$root" && mvn -q -B -Dstyle.color=never -Dquick -DskipTests -pl "$1" -am package) >&2 </dev/null
  touch "$root/$1/target/built-by-script"
}
