# shellcheck shell=bash
# The Debian packages that rvrp needs, and how the scripts install them. Leaves the caller in the project's root.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

CROSS_TARGETS=(aarch64-linux-gnu arm-linux-gnueabihf)

die() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# The release of $GCC, or else of the distribution's own compiler.
gcc_release() {
    if [[ ${GCC-} =~ gcc-([0-9]+)$ ]]; then
        echo "${BASH_REMATCH[1]}"
    else
        "${GCC:-gcc}" -dumpversion | cut -d. -f1
    fi
}

# packages PURPOSE [RELEASE]
packages() {
    local release=${2-} target
    case $1 in
    base) echo make gcc g++ binutils ;;
    plugin) echo "gcc-$release" "gcc-$release-plugin-dev" ;;
    test)
        echo dejagnu libgmp-dev "g++-$release" gfortran "gfortran-$release"
        echo python3 git pkgconf autoconf cmake ccache csmith libcsmith-dev valgrind gdb
        ;;
    report) echo chromium chromium-driver python3-jsonschema man-db ;;
    lint) echo clang-format clang-tidy shellcheck flake8 mypy ;;
    bench)
        echo python3 valgrind "g++-$release" gfortran "gfortran-$release"
        echo libstb-dev libeigen3-dev libjama-dev libtnt-dev
        ;;
    campaign) echo csmith libcsmith-dev "g++-$release" gfortran "gfortran-$release" ;;
    reduce) echo cvise valgrind ;;
    languages) echo "g++-$release" gfortran "gfortran-$release" ;;
    programs) echo "g++-$release" gfortran "gfortran-$release" libstb-dev duktape-dev googletest ;;
    gcc-source) echo gcc-12-source xz-utils ;;
    debian-source) echo dpkg-dev ;;
    linux) echo linux-source-6.1 xz-utils bc bison flex libelf-dev qemu-system-x86 ;;
    npm) echo npm ;;
    root) echo mmdebstrap debian-archive-keyring ;;
    cross)
        echo qemu-user
        for target in "${CROSS_TARGETS[@]}"; do
            echo "gcc-$release-$target" "g++-$release-$target" "gcc-$release-plugin-dev-$target"
        done
        echo libc6-dev-arm64-cross libc6-dev-armhf-cross
        ;;
    esac
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        die "run this as root, then try again: $*"
    fi
}

# install_packages PACKAGE...: installs those that are missing, and says which.
install_packages() {
    local package missing=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. What is needed, by Debian's names: $*"
        return
    fi
    for package; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}"
    local output apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    # One unreachable source need not stop the installation.
    as_root "${apt[@]}" update || true
    output=$(as_root "${apt[@]}" install -y --no-install-recommends "${missing[@]}" 2>&1) ||
        die "cannot install ${missing[*]}:"$'\n'"$output"
}

# set_up PURPOSE...: installs what building for $GCC needs, and what each purpose does.
set_up() {
    local purpose release wanted
    read -ra wanted <<<"$(packages base)"
    install_packages "${wanted[@]}"
    release=$(gcc_release)
    [[ -n $release ]] || die "cannot run the compiler '$GCC'"
    # A compiler that did not come from a package has its headers already.
    [[ -f $("${GCC:-gcc}" -print-file-name=plugin 2>/dev/null)/include/gcc-plugin.h ]] || set -- plugin "$@"
    read -ra wanted <<<"$(for purpose; do packages "$purpose" "$release"; done | xargs)"
    install_packages "${wanted[@]}"
}

# Takes GCC= and BUILD= from arguments that are meant for make.
# shellcheck disable=SC2034 # The callers use BUILD.
read_make_arguments() {
    local argument
    BUILD=build
    for argument; do
        case $argument in
        GCC=*) GCC=${argument#*=} ;;
        BUILD=*) BUILD=${argument#*=} ;;
        esac
    done
}

quiet_make() { make -s -j"$(nproc)" "$@"; }
