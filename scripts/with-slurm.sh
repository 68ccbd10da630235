#!/usr/bin/env bash
# Starts a Slurm cluster of one node, runs a command that may submit jobs to it, and stops the cluster:
#
#     sudo scripts/with-slurm.sh sbatch --wait --array=1-4 slurm/run-suite.sbatch suite --out results
#
# It needs root, and Debian's slurmctld, slurmd, slurm-client and iproute2. It uses none of the system's Slurm settings.
# The cluster has namespaces of its own: its only network is a loopback, and none of its processes outlives this script.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

if [ "${1:?name a command to run on the cluster}" != --inside ]; then
  home=$(mktemp -d)
  trap 'rm -rf "$home"' EXIT
  setpriv --pdeathsig KILL unshare --net --uts --pid --mount-proc --kill-child bash "$0" --inside "$home" "$@"
  exit
fi

home=$2
shift 2
hostname localhost
ip link set lo up
# The resolver takes a machine whose only address is 127.0.0.1 for one without IPv4, and then Slurm finds no host.
ip address add 127.0.0.2/8 dev lo

chmod 755 "$home"
mkdir "$home/state" "$home/spool"
export SLURM_CONF=$home/slurm.conf
cat > "$SLURM_CONF" << END
ClusterName=dagp
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$home/munge.socket
SlurmUser=root
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
END

mungekey --create --keyfile="$home/munge.key"
munged --force --key-file="$home/munge.key" --socket="$home/munge.socket" --pid-file="$home/munged.pid" \
  --seed-file="$home/munged.seed" --log-file="$home/munged.log"
slurmctld -D > "$home/slurmctld.log" 2>&1 &
slurmd -D > "$home/slurmd.log" 2>&1 &

until [ "$(sinfo --noheader --format=%t 2> /dev/null)" = idle ]; do
  if [ $SECONDS -gt 60 ]; then
    echo 'The cluster did not start.' >&2
    tail "$home"/*.log >&2
    exit 1
  fi
  sleep 0.2
done
"$@"
