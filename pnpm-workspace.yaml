packages:
  - packages/*

# Every native part arrives as a platform package or is provided on first use, so no install script has to run.
allowBuilds:
  esbuild: false
  koffi: false
  skia-canvas: false
