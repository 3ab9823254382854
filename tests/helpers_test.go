package tests

import (
	"os"
	"slices"
	"sync"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// atOnce starts n calls together, and returns their results.
func atOnce(n int, call func(i int) kithtest.Result) []kithtest.Result {
	results := make([]kithtest.Result, n)
	start := make(chan struct{})
	var running sync.WaitGroup
	for i := range n {
		running.Go(func() {
			<-start
			results[i] = call(i)
		})
	}
	close(start)
	running.Wait()
	return results
}

func occurrences(list []string, item string) int {
	return len(slices.DeleteFunc(slices.Clone(list), func(other string) bool { return other != item }))
}

func requestStatus(viewer *kithtest.Actor, id string) string {
	viewer.World.T.Helper()
	return viewer.Do(query(`request(id: %q) { status }`, id)).Str("request.status")
}

func assignMember(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("assignMemberToCommunity", "AssignMemberInput", input, "{ membership { route expiresAt roles { name } } invitation { id role { name } } }")
}

func dropRole(by *kithtest.Actor, community, contributor, role string) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.V{"communityID": community, "contributorID": contributor, "roleID": by.World.Admin().Role(community, role)}
	return by.Mutate("removeRole", "MemberRoleInput", input, "{ roles { name } }")
}

func openInvitations(viewer *kithtest.Actor) []string {
	viewer.World.T.Helper()
	return viewer.Do(`{ me { invitations(status: OPEN) { nodes { id } } } }`).Strs("me.invitations.nodes.#.id")
}

func readFile(t testing.TB, file string) string {
	t.Helper()
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
