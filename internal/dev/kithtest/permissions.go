package kithtest

// Allow returns a permission that allows the actions.
func Allow(actions ...string) V { return V{"effect": "ALLOW", "actions": actions} }

// Deny returns a permission that denies the actions.
func Deny(actions ...string) V { return V{"effect": "DENY", "actions": actions} }

// When adds a condition to a permission.
func When(condition string, permission V) V {
	permission["condition"] = condition
	return permission
}

// Within narrows a permission to communities.
func Within(permission V, communities ...string) V {
	permission["communityIDs"] = communities
	return permission
}
