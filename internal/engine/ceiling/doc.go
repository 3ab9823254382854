// Package ceiling limits what someone may hand out. It is two rules:
//
//  1. Nobody hands out what they do not hold. An Owner holds everything.
//  2. Whoever holds a power only until some time makes nobody hold it past that
//     time, and nobody lengthens their own access of any kind.
//
// Both weigh a gift (gift.go). The first rule is in ceiling.go, and the second in
// loan.go. They are applied to roles and memberships in lend.go, to changes of
// rules in revision.go, and to bans in unban.go. To give a role, call [Lend].
package ceiling
