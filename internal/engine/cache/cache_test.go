package cache

import "testing"

func TestCache(t *testing.T) {
	runOnEachDatabase(t, []scenario{
		// loader_test.go
		{"a load serves later requests", loadServesLaterRequests},
		{"what is missing is not shared", missingIsNotShared},
		{"an error is not kept", errorIsNotKept},
		{"expected IDs load together", expectedLoadTogether},
		{"a value leads to others", valueLeadsToOthers},
		{"a request keeps what the cache has no room for", requestKeepsWhatDoesNotFit},
		{"ForRequest stays with its request", forRequestStaysWithRequest},
		{"Remember works out once", rememberWorksOutOnce},

		// freshness_test.go
		{"an event makes just its own keys stale", eventMakesItsKeysStale},
		{"an account goes stale with an event in no community", accountGoesStale},
		{"a value goes stale with what it depends on", staleWithAlsoOn},
		{"GetForTree goes by one tree and one actor", getForTreeGoesByTreeAndActor},
		{"a slow load cannot put a stale value back", slowLoadCannotPutStaleBack},
		{"a log that no longer continues drops everything", brokenLogDropsEverything},

		// own_changes_test.go
		{"a write sees other processes' commits", writeSeesOtherProcesses},
		{"a write sees its own changes", writeSeesOwnChanges},
		{"a write that is rolled back shares nothing", rolledBackWriteSharesNothing},
		{"a write keeps nothing that no event covers", writeKeepsNothingUncovered},
	})
}

func TestPackKeepsEveryText(t *testing.T) {
	got := [...]string{"one", "", "três"}
	Pack(&got[0], &got[1], &got[2])
	if got != [...]string{"one", "", "três"} {
		t.Errorf("got %q", got)
	}
}
