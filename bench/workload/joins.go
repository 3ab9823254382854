package workload

import "time"

// Joins is the workload of writes: users who are members of nothing, and hubs
// that anyone may join.
type Joins struct{ Users, Hubs int }

// Pair is one user joining one hub.
type Pair struct{ User, Hub int }

// SpreadJoins is the standard workload of writes.
var SpreadJoins = Joins{Users: 3000, Hubs: 32}

// OneHubJoins is a single hub, with users enough for 8,000 joins a second to last so long.
func OneHubJoins(lasting time.Duration) Joins {
	return Joins{Users: int(8000 * lasting.Seconds()), Hubs: 1}
}

// Pair returns the nth pair, or false if there are not so many. No pair comes
// twice, and those that follow one another take the users and the hubs in turn.
func (j Joins) Pair(n int) (Pair, bool) {
	user, lap := n%j.Users, n/j.Users
	return Pair{User: user, Hub: (user + lap) % j.Hubs}, lap < j.Hubs
}
