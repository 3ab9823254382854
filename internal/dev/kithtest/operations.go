package kithtest

import (
	"fmt"
	"strings"
)

// Mutation formats the fields of a mutation, and wraps them.
func Mutation(format string, args ...any) string {
	return "mutation { " + fmt.Sprintf(format, args...) + " }"
}

// Query formats the fields of a query, and wraps them.
func Query(format string, args ...any) string { return "{ " + fmt.Sprintf(format, args...) + " }" }

// Subscription formats the field of a subscription, and wraps it.
func Subscription(format string, args ...any) string {
	return "subscription { " + fmt.Sprintf(format, args...) + " }"
}

// Aliased is one selection under n aliases.
func Aliased(n int, field string) string {
	var fields strings.Builder
	for i := range n {
		fmt.Fprintf(&fields, "a%d: %s ", i, field)
	}
	return fields.String()
}
