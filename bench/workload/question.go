package workload

import "math/rand/v2"

const (
	spreadQuestions = 50_000
	hotQuestions    = 200
)

// Question asks what a user may do in a hub or a challenge.
type Question struct {
	User      int
	Community Community
}

// Hub returns the hub that the question is about, or that holds its challenge.
func (q Question) Hub() int {
	if q.Community.Kind == KindChallenge {
		return HubOf(q.Community.Index)
	}
	return q.Community.Index
}

func (w *Workload) newQuestions(random *rand.Rand) []Question {
	questions := make([]Question, spreadQuestions)
	for i := range questions {
		// The four kinds take turns, so that the hot set has the same mix.
		ownHub, challenge := i%2 == 0, i%4 >= 2

		user := random.IntN(len(w.Users))
		hub := random.IntN(len(w.Hubs))
		if ownHub {
			hub = w.Users[user].Hubs[random.IntN(HubsPerUser)]
		}
		community := Community{KindHub, hub}
		if challenge {
			community = Community{KindChallenge, randomChallenge(random, hub)}
		}
		questions[i] = Question{user, community}
	}
	return questions
}
