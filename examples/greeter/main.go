// Greeter is a small bot: it welcomes new members, and answers "ping".
//
//	KITH_URL=http://127.0.0.1:8080 KITH_BOT_TOKEN=kith_... go run ./examples/greeter
//
// It has no code for its rules. While they switch it off, Kith sends it no post
// and no member, so there is nothing for it to get wrong.
package main

import (
	"context"
	"errors"
	"log"
	"os"
	"os/signal"
	"strings"
	"time"
)

const subscription = `subscription($after: ID) {
  botEvent(after: $after) { id type communityID post { text } contributor { displayName } }
}`

type event struct {
	ID, Type, CommunityID string
	Post                  *struct{ Text string }
	Contributor           *struct{ DisplayName string }
}

type greeter struct {
	client
	// after is the last event dealt with. A bot that stores it misses nothing while it is down.
	after string
}

func main() {
	g := &greeter{client: client{url: os.Getenv("KITH_URL"), token: os.Getenv("KITH_BOT_TOKEN")}}
	if g.url == "" || g.token == "" {
		log.Fatal("set KITH_URL and KITH_BOT_TOKEN")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := g.run(ctx)
	stop()
	if err != nil {
		log.Fatal(err)
	}
}

// run follows the bot's events until the context ends, or Kith refuses for good.
func (g *greeter) run(ctx context.Context) error {
	for {
		variables := map[string]any{}
		if g.after != "" {
			variables["after"] = g.after
		}
		err := send(ctx, g.client, subscription, variables, func(data struct{ BotEvent event }) {
			g.answer(ctx, data.BotEvent)
			g.after = data.BotEvent.ID
		})
		if refused, ok := errors.AsType[refusal](err); ok && !refused.temporary() {
			return err
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(time.Second):
			log.Printf("connecting again: %v", err)
		}
	}
}

func (g *greeter) answer(ctx context.Context, e event) {
	var text string
	switch {
	case e.Type == "MEMBER_ENTERS" && e.Contributor != nil:
		text = "Welcome, " + e.Contributor.DisplayName + "!"
	case e.Type == "MESSAGE" && e.Post != nil && strings.EqualFold(e.Post.Text, "ping"):
		text = "pong"
	default:
		return
	}
	const post = `mutation($id: ID!, $text: String!) { createPost(communityID: $id, kind: DISCUSSION, text: $text) { id } }`
	if err := send(ctx, g.client, post, map[string]any{"id": e.CommunityID, "text": text}, func(any) {}); err != nil {
		log.Printf("could not post: %v", err)
	}
}
