# Sourced from the checkout's root by tests/run, tests/benchmarks/run and tests/windows/run.

# Installs those of the named Debian packages that are absent.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "note: this is not Debian or Ubuntu, so install the equivalents of these yourself: $*" >&2
    return
  fi
  local package absent=() as_root=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${Status}' "$package" 2>/dev/null)" = "install ok installed" ] || absent+=("$package")
  done
  [ ${#absent[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing ${absent[*]}"
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${absent[@]}" >/dev/null
}

# Makes .venv, with real OpenSees in it, and installs a file of requirements there.
install_python() {
  install_packages python3-venv libpython3-dev libblas3 liblapack3 libgfortran5 tcl
  [ -x .venv/bin/pip ] || "${PYTHON:-python3}" -m venv .venv
  .venv/bin/pip install -q -r "$1"
  export MODECOMB_PYTHON=$PWD/.venv/bin/python
  export MODECOMB_OPENSEES="\"$MODECOMB_PYTHON\" -m opensees"
}
