package steps

import (
	"maps"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// CreateBot calls createBot.
func CreateBot(actor *kithtest.Actor, nameID string, settings kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	input := kithtest.V{"nameID": nameID, "displayName": nameID}
	maps.Copy(input, settings)
	return actor.Mutate("createBot", "CreateBotInput", input, "{ user { id } token { secret } }")
}

// NewBot creates a bot with the given settings, and returns it as a caller.
func NewBot(actor *kithtest.Actor, nameID string, settings kithtest.V) *kithtest.Actor {
	actor.World.T.Helper()
	created := CreateBot(actor, nameID, settings)
	return &kithtest.Actor{World: actor.World, ID: created.Str("it.user.id"), Token: created.Str("it.token.secret")}
}
