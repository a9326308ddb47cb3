#!/usr/bin/env bash
# systems.sh [debian13|conda]. Runs the README's commands on a fresh clone of the last commit: on Debian 13 in a chroot,
# and as the user nobody in the conda environment. It needs root, and conda, mamba or micromamba. The two systems are
# kept in OUTERDRAW_SYSTEMS, by default /var/tmp/outerdraw-systems.
set -euo pipefail
store=${OUTERDRAW_SYSTEMS:-/var/tmp/outerdraw-systems}
(($(id -u) == 0)) || { echo "A chroot and another user need root." >&2 && exit 2; }
mkdir -p "$store"

fresh_clone() {
  rm -rf "$1"
  git clone --quiet --no-hardlinks . "$1"
}

on_debian13() {
  local root=$store/debian13
  [[ -x $root/usr/bin/apt-get && ! -d $root/debootstrap ]] || debootstrap --variant=minbase trixie "$root"
  fresh_clone "$root/outerdraw"
  # The mounts end with the namespace.
  # shellcheck disable=SC2016
  unshare --mount sh -c 'mount -t proc proc "$1/proc" && mount --rbind /dev "$1/dev" &&
    exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 sh -c "cd /outerdraw && ./run demo && ./run test && ./run prove"' sh "$root"
}

in_conda() {
  local prefix=$store/conda home=$store/home conda
  conda=$(command -v micromamba || command -v mamba || command -v conda) || { echo "There is no conda." >&2 && exit 2; }
  [[ -d $prefix ]] || "$conda" env create --yes --prefix "$prefix" --file environment.yml
  fresh_clone "$home/outerdraw"
  chown -R nobody "$home"
  (cd "$home/outerdraw" && setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups env -i PATH=/usr/bin:/bin \
    HOME="$home" LANG=C.UTF-8 "$conda" run --prefix "$prefix" sh -c './run demo && ./run test')
}

case ${1:-both} in
debian13) on_debian13 ;;
conda) in_conda ;;
both)
  on_debian13
  in_conda
  ;;
*) echo "usage: ./run systems [debian13|conda]" >&2 && exit 2 ;;
esac
echo "passed"
