// Package workload makes the standard workload: seeded facts, the questions
// asked about them, and the answers those questions must get. It shares no code
// with any system that is measured.
//
// Users, organizations, hubs and challenges are each numbered from zero.
package workload

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// The shape of the workload, which is the same at every scale.
const (
	UsersPerHub       = 100
	ChallengesPerHub  = 10
	HubsPerUser       = 3
	ChallengesPerUser = 2
)

const (
	standardHubs = 1000
	minScale     = 0.01
	maxScale     = 100
	seed         = 0x6b697468
)

// Workload is a set of facts. Callers must not change it.
type Workload struct {
	Users         []User
	Hubs          []Hub
	Organizations int

	// Spread is 50,000 questions, and Hot the first 200 of them.
	Spread, Hot []Question
}

// User lists what one person is a member of.
type User struct {
	Organization int
	Hubs         [HubsPerUser]int
	// Challenges[i] belongs to Hubs[i].
	Challenges [ChallengesPerUser]int
}

// Hub is a hub's admin and its preferences.
type Hub struct {
	// Admin is one of the hub's members.
	Admin int

	ApplicationsAllowed   bool
	JoinFromOrganization  int
	MembersJoinChallenges bool
}

// New returns the workload at a scale, always the same one. Scale 1 has 100,000
// users, 1,000 organizations and 1,000 hubs; 0.1 and 10 are the other usual ones.
func New(scale float64) (*Workload, error) {
	if !(scale >= minScale && scale <= maxScale) {
		return nil, fmt.Errorf("scale %v is not between %v and %v", scale, minScale, maxScale)
	}
	hubs := int(math.Round(scale * standardHubs))
	w := &Workload{
		Users:         make([]User, hubs*UsersPerHub),
		Hubs:          make([]Hub, hubs),
		Organizations: hubs,
	}
	for h := range w.Hubs {
		w.Hubs[h] = Hub{
			ApplicationsAllowed:   h%4 != 3,
			JoinFromOrganization:  h,
			MembersJoinChallenges: h%2 == 0,
		}
	}
	random := rand.New(rand.NewPCG(seed, 0))
	for n := range w.Users {
		w.Users[n] = newUser(random, n, hubs)
		// The last member to arrive ends up as admin, which adds no membership.
		for _, h := range w.Users[n].Hubs {
			w.Hubs[h].Admin = n
		}
	}
	w.Spread = w.newQuestions(random)
	w.Hot = w.Spread[:hotQuestions]
	return w, nil
}

func newUser(random *rand.Rand, n, hubs int) User {
	u := User{Organization: n % hubs}
	for i := 0; i < HubsPerUser; {
		if h := random.IntN(hubs); !slices.Contains(u.Hubs[:i], h) {
			u.Hubs[i] = h
			i++
		}
	}
	for i := range u.Challenges {
		u.Challenges[i] = randomChallenge(random, u.Hubs[i])
	}
	return u
}

func randomChallenge(random *rand.Rand, hub int) int {
	return hub*ChallengesPerHub + random.IntN(ChallengesPerHub)
}

// Challenges returns the number of challenges.
func (w *Workload) Challenges() int { return len(w.Hubs) * ChallengesPerHub }

// HubOf returns the hub that a challenge belongs to.
func HubOf(challenge int) int { return challenge / ChallengesPerHub }
