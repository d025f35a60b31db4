export default {
  test: {
    reporters: "dot",
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/setup.ts"],
    testTimeout: 90_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true },
  },
};
