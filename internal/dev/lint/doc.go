// Package lint holds the project's own checks of its code, for what no ready-made linter can say.
//
// rules.go has the patterns that golangci-lint refuses, through gocritic's ruleguard. order_test.go has the order
// in which the areas, and the parts of the engine, may import one another. The order of the folders themselves is
// in .golangci.yml.
package lint
