#!/usr/bin/env bash
#SBATCH --job-name=galileo-reduce
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=00:15:00
# Reduces the tree on this task's line of the list $1 into the folder $2.
set -euo pipefail
tree=$(sed -n "${SLURM_ARRAY_TASK_ID}p" "$1")
galileo reduce "$tree" -o "$2/$tree" --timeout 600
