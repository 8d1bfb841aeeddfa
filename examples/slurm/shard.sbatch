#!/bin/sh
#SBATCH --job-name=ductile
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --output=shard-%a.log

# Each task does its part of the study, and goes on from its saved work if it runs again.
JAVA_OPTS=-Xmx512m exec ductile @study.args --shard slurm
