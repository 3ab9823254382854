package workload

import "slices"

// Sample returns questions for checking a system's answers: the first n of the
// spread set, then cases which chance seldom picks. Those are an admin, a member
// of the favoured organization and a member of a challenge, under each
// combination of preferences.
func (w *Workload) Sample(n int) []Question {
	const combinations = 4
	sample := slices.Clone(w.Spread[:min(n, len(w.Spread))])
	for h, hub := range w.Hubs[:combinations] {
		// User n is in organization n, as long as there is one.
		for _, user := range []int{hub.Admin, hub.JoinFromOrganization} {
			sample = append(sample,
				Question{user, Community{KindHub, h}},
				Question{user, Community{KindChallenge, h * ChallengesPerHub}})
		}
		if user := slices.IndexFunc(w.Users, func(u User) bool { return u.Hubs[0] == h }); user >= 0 {
			sample = append(sample, Question{user, Community{KindChallenge, w.Users[user].Challenges[0]}})
		}
	}
	return sample
}
