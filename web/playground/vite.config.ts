import { defineConfig } from "vite";

export default defineConfig({
  base: "/playground/",
  css: {
    postcss: {
      // GraphiQL's style sheet is nine tenths embedded fonts; the system's do as well.
      plugins: [
        { postcssPlugin: "drop-fonts", AtRule: { "font-face": (rule) => void rule.remove() } },
      ],
    },
  },
  build: {
    outDir: "../dist/playground",
    emptyOutDir: true,
    // The bundle is redistributed, so the notices of what is in it go along.
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      // GraphiQL asks for all of its lazy chunks at start, so splitting only adds round trips.
      output: { codeSplitting: false },
      // Libraries say "use client" for servers that render React, which nothing here does.
      onLog: (level, log, report) => {
        if (log.code !== "MODULE_LEVEL_DIRECTIVE") report(level, log);
      },
    },
    chunkSizeWarningLimit: 1400,
  },
});
