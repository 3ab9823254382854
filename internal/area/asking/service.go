// Package asking answers questions about who may do what, and writes nothing.
// Start at check.go, for one answer and its reasons. The lists are in who.go and
// where.go, and what a change of settings would do is in forecast.go.
//
// Every answer comes from the one evaluator, through package decide. A list only
// narrows down whom or what to ask it about. Anyone can own a hub, so no answer
// may pry: about someone else who is outside the tree, it uses nothing that the
// caller could not see.
package asking

// A Service answers the questions of the GraphQL API.
type Service struct{}
