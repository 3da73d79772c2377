"""The parts of scripts/campaign, scripts/check-gcc-tests and scripts/check-programs."""
