package feed

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"html/template"
	"log/slog"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const unsubscribePath = "/unsubscribe/"

// UnsubscribeRoute is the ServeMux path that Unsubscribe serves.
const UnsubscribeRoute = unsubscribePath + "{code}"

// unsubscribeCode is the same in every mail of one choice, and can do nothing but turn it off.
func unsubscribeCode(choice *store.TopicChoice) string {
	mac := hmac.New(sha256.New, []byte(choice.LinkKey))
	mac.Write([]byte(choice.ID))
	return string(choice.ID) + "." + base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}

func choiceOf(v *engine.View, code string) (*store.TopicChoice, error) {
	id, _, _ := strings.Cut(code, ".")
	if !validation.IsID(id) {
		return nil, nil
	}
	choice, err := store.Find[store.TopicChoice](v.DB(), store.ID(id))
	if choice == nil || !hmac.Equal([]byte(code), []byte(unsubscribeCode(choice))) {
		return nil, err
	}
	return choice, nil
}

// unsubscribe returns the choice that a code is for, or nil, and if confirmed turns it off.
func (s *Service) unsubscribe(ctx context.Context, code string, confirmed bool) (*store.TopicChoice, error) {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return nil, err
	}
	// Read first, so that a wrong code never takes a lock.
	choice, err := choiceOf(engine.From(ctx), code)
	if choice == nil || !choice.Enabled || !confirmed {
		return choice, err
	}
	return write.Change(ctx, s.writer.InRoot(choice.CommunityID), func(tx *write.Tx) (*store.TopicChoice, error) {
		choice, err := choiceOf(tx.View, code)
		if choice == nil {
			return nil, err
		}
		return choice, choose(tx, choice, false)
	})
}

var topicNouns = map[store.Topic]string{store.Updates: "updates", store.Discussions: "discussions", store.NewMembers: "new members"}

// The page names no community, since mail gets forwarded and links get scanned.
var unsubscribePage = template.Must(template.New("unsubscribe").Parse(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><meta name="color-scheme" content="light dark">
<title>{{.Title}} · Kith</title>
<style>body{font:16px/1.5 system-ui,sans-serif;max-width:32rem;margin:4rem auto;padding:0 1rem}button{font:inherit;padding:.5rem 1rem}</style>
</head>
<body><main>
<h1>{{.Title}}</h1>
<p>{{.Text}}</p>
{{if .Ask}}<form method="post"><button name="List-Unsubscribe" value="One-Click">Unsubscribe</button></form>{{end}}
<p><a href="/feed">Open Kith</a></p>
</main></body>
</html>
`))

// Unsubscribe serves the link in a topic's mail, to whoever has it. A POST turns
// the topic off (RFC 8058). A GET only asks, since mail scanners open links.
func (s *Service) Unsubscribe(log *slog.Logger) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var page struct {
			Title, Text string
			Ask         bool
		}
		status := http.StatusOK
		switch choice, err := s.unsubscribe(r.Context(), r.PathValue("code"), r.Method == http.MethodPost); {
		case err != nil:
			log.Warn("cannot unsubscribe", "error", err)
			status = http.StatusServiceUnavailable
			page.Title = "Not just now"
			page.Text = "Nothing has changed. Try again in a moment."
		case choice == nil:
			status = http.StatusNotFound
			page.Title = "This link does not work"
			page.Text = "It is incomplete, or the membership it was for has ended, and its mail with it."
		case choice.Enabled:
			page.Title = "Unsubscribe?"
			page.Text = "You will no longer hear of this community's " + topicNouns[choice.Topic] + "."
			page.Ask = true
		default:
			page.Title = "You are unsubscribed"
			page.Text = "You no longer hear of this community's " + topicNouns[choice.Topic] + ". You can opt in again on its page."
		}
		header := w.Header()
		header.Set("Content-Type", "text/html; charset=utf-8")
		header.Set("Cache-Control", "no-store")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'")
		w.WriteHeader(status)
		_ = unsubscribePage.Execute(w, page)
	})
}
