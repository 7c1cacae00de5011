# shellcheck shell=sh
# The part of in_folder, of debian-folder.sh, that runs as root in the new namespaces.
set -eu

folder=$1 uid=$2 gid=$3 checkout=$4 jdk=$5 writable=$6
shift 6
[ $$ = 1 ] || { echo "this script is only for in_folder." >&2 && exit 1; }
umask 022

# What a session writes lands in memory, above the folder.
layers=$folder/mnt
mount -t tmpfs tmpfs "$layers"
mkdir "$layers/upper" "$layers/work" "$layers/root"
(cd "$layers" && mount -t overlay overlay -o lowerdir=..,upperdir=upper,workdir=work root)
cd "$layers/root"

mount -t proc proc proc
mount --bind -o ro proc/sys proc/sys
for directory in run tmp dev; do
    mount -t tmpfs tmpfs "$directory"
done
# No device of the machine: a session would find its screens, disks and backlight.
for device in null zero full random urandom; do
    touch "dev/$device"
    mount --bind "/dev/$device" "dev/$device"
done
ln -s /proc/self/fd dev/fd
mkdir -m 1777 dev/shm tmp/.X11-unix tmp/.ICE-unix run/dbus

mkdir -p ".$checkout" ".$jdk"
mount --bind -o ro "$checkout" ".$checkout"
mount --bind -o ro "$jdk" ".$jdk"
mkdir -p ".$writable"
mount --bind "$writable" ".$writable"

echo localhost >/proc/sys/kernel/hostname 2>/dev/null || hostname localhost
echo '127.0.0.1 localhost' >etc/hosts
tr -d - </proc/sys/kernel/random/uuid >etc/machine-id

# The shell stays as the first process, to collect orphans.
set -- env -i PATH=/usr/bin LANG=C.UTF-8 sh -c '"$@"; exit' sh "$@"
if [ "$uid" = 0 ]; then
    # Desktops warn root, or refuse it. Root gives up its rights and goes by an ordinary number.
    uid=1000 gid=1000
    set -- unshare --map-user="$uid" --map-group="$gid" --root=. setpriv --no-new-privs "$@"
else
    set -- chroot . setpriv --reuid "$uid" --regid "$gid" --clear-groups --no-new-privs "$@"
fi
echo "tester:x:$uid:$gid::/tmp:/bin/sh" >>etc/passwd
exec "$@"
