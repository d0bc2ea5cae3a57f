# Does a fine separation still fail the fewest calls when idle carriers are silent?
name: live
seed: 1
topologies: 30
settings:
  caller_model: field
  voice_activity: 0.6
  shadowing_db: 8
  spread_km: 4.5 # each of the 20 terminals stands for a twentieth of the area
  max_sector_blocking: 1
grid:
  environment: [open, urban]
  separation_khz: [50, 100, 200]
  load_erlangs: [2, 5, 10]
