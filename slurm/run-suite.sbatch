#!/usr/bin/env bash
# Runs a suite as a Slurm job array. Each task takes one shard, and the arguments are those of `dagp run`:
#
#     sbatch --array=1-16 run-suite.sbatch suite --out results --time-limit 600
#
# Submit it again, with an array of any size, to do what is left. DAGP may name the command, as in
# DAGP='node /path/to/dist/dagp.js'. Give sbatch your cluster's partition, time and memory as usual.
#SBATCH --job-name=dagp
#SBATCH --ntasks=1
set -eu

id=${SLURM_ARRAY_TASK_ID:?submit this script as an array, with sbatch --array=1-N}
count=$SLURM_ARRAY_TASK_COUNT
first=${SLURM_ARRAY_TASK_MIN:-1}
last=${SLURM_ARRAY_TASK_MAX:-$((first + count - 1))}
if [ $((last - first + 1)) != "$count" ]; then
  echo 'dagp: the array has gaps, so some shards would be left out; use --array=1-N' >&2
  exit 2
fi

if [ -z "${DAGP:-}" ]; then
  if command -v dagp > /dev/null; then DAGP=dagp; else DAGP='npx --no -- dagp'; fi
fi
exec $DAGP run --shard "$((id - first + 1))/$count" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
