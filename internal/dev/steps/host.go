package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// Sync runs a list of members, with any other fields of the input.
func Sync(by *kithtest.Actor, community string, members []kithtest.V, options ...kithtest.V) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.With(append(options, kithtest.V{"communityID": community, "members": append([]kithtest.V{}, members...)})...)
	return by.Mutate("syncMembers", "SyncMembersInput", input, syncReport)
}

// SyncFile is Sync for a file.
func SyncFile(by *kithtest.Actor, community, file string, options ...kithtest.V) kithtest.Result {
	by.World.T.Helper()
	input := kithtest.With(append(options, kithtest.V{"communityID": community})...)
	return by.Upload("mutation($input: SyncMembersInput!) { it: syncMembers(input: $input) "+syncReport+" }", kithtest.V{"input": input}, "variables.input.file", file)
}

const syncReport = "{ added updated unchanged invited removed usersCreated removalsWithheld skipped { line text problem } warnings }"

// SetDiscoverability says what outsiders can learn of a root.
func SetDiscoverability(by *kithtest.Actor, root, value string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: setDiscoverability(communityID: %q, value: %s) { discoverability }`, root, value))
}

// Suspend suspends a user.
func Suspend(by *kithtest.Actor, user string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: suspendUser(id: %q) { suspended }`, user))
}

// Restore ends a user's suspension, and gives them a token in place of those that have ended.
func Restore(user *kithtest.Actor) {
	user.World.T.Helper()
	admin := user.World.Admin()
	admin.Do(kithtest.Mutation(`it: restoreUser(id: %q) { suspended }`, user.ID)).Is("it.suspended", false)
	user.Token = admin.Mutate("createAccessToken", "CreateAccessTokenInput", kithtest.V{"name": "new", "userID": user.ID}, "{ secret }").Str("it.secret")
}

// Merge moves one account into another.
func Merge(by *kithtest.Actor, from, into string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation(`it: mergeUsers(from: %q, into: %q) { id email externalID }`, from, into))
}

// NameExternally gives a user an external ID, and returns the reference to it.
func NameExternally(user *kithtest.Actor, externalID string) string {
	user.World.T.Helper()
	EditAccount(user.World.Admin(), user.ID, kithtest.V{"externalID": externalID}).OK()
	return "ext:" + externalID
}
