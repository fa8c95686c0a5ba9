#!/bin/sh
# Try the README's two commands on a Debian that has only `make`, with the last commit and nothing beside it.
# As root: scripts/fresh_system.sh bookworm|trixie root|planner. The planner is an ordinary user who may use sudo.
set -eu
suite=$1 account=$2
checkout=$(cd "$(dirname "$0")/.." && pwd)
system=$(mktemp -d "${TMPDIR:-/var/tmp}/sunspread-$suite.XXXXXX")
trap 'rm -rf --one-file-system "$system"' EXIT
chmod 755 "$system"

debootstrap --variant=minbase --include=make,sudo "$suite" "$system" >/dev/null
# Whatever lets this machine reach Debian's packages and PyPI must hold inside too.
cp /etc/hosts /etc/resolv.conf "$system/etc/"
mkdir -p "$system/usr/local/share"
cp -r /usr/local/share/ca-certificates "$system/usr/local/share/"

home=/root
if [ "$account" != root ]; then
    home=/home/$account
    chroot "$system" useradd --create-home "$account"
    echo "$account ALL=(ALL) NOPASSWD: ALL" >"$system/etc/sudoers.d/$account"
fi
git clone --quiet --no-hardlinks "$checkout" "$system$home/sunspread"
chroot "$system" chown -R "$account:" "$home"

# The mounts live in a namespace of their own, and are gone before the folder is removed.
unshare --mount sh -eu -c '
    mount --rbind /dev "$1/dev"
    mount -t proc proc "$1/proc"
    chroot --userspec="$2:$2" "$1" env -i -C "$3/sunspread" HOME="$3" LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin \
        sh -c "make demo && make test"' sh "$system" "$account" "$home"
