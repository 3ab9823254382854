package kithtest

import (
	"fmt"
	"maps"
	"slices"
)

// Bot creates a bot with the given settings, and returns it as a caller.
func (a *Actor) Bot(nameID string, settings V) *Actor {
	a.World.T.Helper()
	created := a.CreateBot(nameID, settings)
	return &Actor{World: a.World, ID: created.Str("it.user.id"), Token: created.Str("it.token.secret")}
}

// CreateBot calls createBot.
func (a *Actor) CreateBot(nameID string, settings V) Result {
	a.World.T.Helper()
	input := V{"nameID": nameID, "displayName": nameID}
	maps.Copy(input, settings)
	return a.Mutate("createBot", "CreateBotInput", input, "{ user { id } token { secret } }")
}

// Say posts a discussion.
func (a *Actor) Say(community, text string) Result {
	a.World.T.Helper()
	return a.Do(`mutation($id: ID!, $text: String!) { it: createPost(communityID: $id, kind: DISCUSSION, text: $text) { id } }`,
		V{"id": community, "text": text})
}

// SaidBy returns what an author has posted in a community, oldest first.
func (a *Actor) SaidBy(community string, author *Actor) []string {
	a.World.T.Helper()
	texts := a.Community(community, "posts(first: 500) { nodes { text author { id } } }").
		Strs(fmt.Sprintf("community.posts.nodes.#(author.id==%q)#.text", author.ID))
	slices.Reverse(texts)
	return texts
}
