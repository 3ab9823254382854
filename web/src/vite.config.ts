import { defineConfig } from "vite";

// `npm run dev` serves the pages, and passes the rest to a running `kith demo`.
const kith = { target: "http://127.0.0.1:8080", ws: true };

export default defineConfig({
  server: { proxy: { "/graphql": kith, "/auth": kith, "/demo": kith } },
  build: {
    outDir: "../dist/client",
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: URL.
    assetsInlineLimit: 0,
    // The bundle is redistributed, so the notices of what is in it go along.
    license: { fileName: "licenses.txt" },
    // The limit that matters is on the compressed size, and client_test.go holds it.
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      // Libraries say "use client" for servers that render React, which nothing here does.
      onLog: (level, log, report) => {
        if (log.code !== "MODULE_LEVEL_DIRECTIVE") report(level, log);
      },
    },
  },
});
