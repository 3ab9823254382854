// Package membership has the ways into and out of a community, and the rules
// that must be accepted on the way in.
//
// Start at join.go, the shortest way in. The others are assign.go, application.go
// and invite.go. Each ends in [Admit], which makes a membership or adds to one
// (widen.go), and every way out ends in [End] or an expiry, whose rows ended.go
// clears. To add a way in, check its privilege and call Admit with a new route.
package membership
