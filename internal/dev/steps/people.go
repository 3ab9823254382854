package steps

import (
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

// EditAccount changes fields of a user.
func EditAccount(by *kithtest.Actor, id string, changes kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("updateUser", "UpdateUserInput", kithtest.With(kithtest.V{"id": id}, changes), "{ id }")
}

// MoveTo gives someone another verified address.
func MoveTo(who *kithtest.Actor, email string) {
	who.World.T.Helper()
	EditAccount(who.World.Admin(), who.ID, kithtest.V{"email": email, "emailVerified": true}).OK()
	who.Email = email
}

// MoveAddress changes a user's own address, and returns the code that the old one is mailed.
func MoveAddress(who *kithtest.Actor, smtp *mailtest.Server, from, to string) string {
	who.World.T.Helper()
	EditAccount(who, who.ID, kithtest.V{"email": to}).OK()
	ConfirmAs(who, who.World.MailedCode(smtp, to)).Fails("")
	return who.World.MailedCode(smtp, from)
}

// ConfirmAs uses the code of a mailed link, in a browser that has the actor's token.
func ConfirmAs(who *kithtest.Actor, code string) kithtest.Result {
	who.World.T.Helper()
	return who.World.Browser().With("Authorization", "Bearer "+who.Token).Confirm(code)
}

// CloseAccount has someone delete their own account.
func CloseAccount(who *kithtest.Actor) {
	who.World.T.Helper()
	who.Do(kithtest.Mutation("deleteUser(id: %q)", who.ID)).OK()
}

// SignInPreview is the query that reads a sign-in link, whose code is $c, without using it.
const SignInPreview = `query($c: String!) { signInLink(code: $c) { email } }`
