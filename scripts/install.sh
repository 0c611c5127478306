# Installs what is missing. Sourced by scripts/start and scripts/test, from the root of the checkout.

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        fail "There is no sudo here. Run this as root, then try again:" "  $*"
    fi
}

apt_install() {
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}"
    # One dead third-party source fails the update, yet the packages may still be there.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# need_program PROGRAM DEBIAN_PACKAGE
need_program() {
    has "$1" && return 0
    has apt-get || fail "$1 is not on PATH. Install it with your package manager (Debian calls it $2), then try again."
    apt_install "$2"
}

find_uv() {
    if has uv; then
        uv=$(command -v uv)
        return
    fi
    uv=$PWD/.tools/bin/uv
    [ -x "$uv" ] && return
    need_program python3 python3
    if ! python3 -c 'import ensurepip' 2>/dev/null && has apt-get; then
        apt_install python3-venv
    fi
    echo "Installing uv into .tools"
    python3 -m venv .tools
    .tools/bin/python -m pip install --quiet --disable-pip-version-check uv
}

# install_python_packages TARGET, where TARGET is "." with any extras
install_python_packages() {
    find_uv
    # Company networks often sign traffic with a certificate that only the system knows.
    export UV_SYSTEM_CERTS=${UV_SYSTEM_CERTS:-true}
    [ -x .venv/bin/python ] || "$uv" venv --quiet --clear .venv
    echo "Checking the Python packages in .venv"
    "$uv" pip install --quiet --python .venv --constraints requirements.txt --editable "$1" polib
    .venv/bin/python scripts/translations.py
}

install_pdf_libraries() {
    if has apt-get; then
        apt_install libpango-1.0-0 libpangoft2-1.0-0 fonts-dejavu-core fonts-dejavu-extra
        # Makes reports faster. Older releases, such as Ubuntu 22.04, do without it.
        apt_install libharfbuzz-subset0 || true
    elif ! .venv/bin/python -c 'import weasyprint' >/dev/null 2>&1; then
        fail "Reports need Pango and the DejaVu fonts. Install them, then try again:" \
            "  macOS   brew install pango && brew install --cask font-dejavu" \
            "  Fedora  sudo dnf install pango dejavu-fonts-all" \
            "  Arch    sudo pacman -S pango ttf-dejavu"
    fi
}
