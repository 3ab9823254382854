package demo

import (
	"html/template"
	"net/http"
	"regexp"
	"strings"

	"github.com/kith-server/kith/internal/delivery/mail"
)

var inboxPage = template.Must(template.New("inbox").Funcs(template.FuncMap{"pieces": pieces}).Parse(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><meta name="color-scheme" content="light dark">
<title>Demo inbox · Kith</title>
<style>
body{font:16px/1.5 system-ui,sans-serif;max-width:46rem;margin:2rem auto;padding:0 1rem}
article{border-top:1px solid #8886;padding:1rem 0}h2{font-size:1.05rem;margin:0}
pre{font:inherit;white-space:pre-wrap;overflow-wrap:anywhere;margin:.5rem 0 0}
</style>
</head>
<body><main>
<h1>Demo inbox</h1>
<p>The demo sends no mail. What it would have sent is here, newest first. <a href="/demo/inbox">Refresh</a> · <a href="/">Back to Kith</a></p>
{{range .}}<article>
<h2>{{.Subject}}</h2>
<small>To {{.To}} at {{.At.Format "15:04:05"}}</small>
<pre>{{range pieces .Text}}{{if .Link}}<a href="{{.Text}}">{{.Text}}</a>{{else}}{{.Text}}{{end}}{{end}}</pre>
</article>
{{else}}<p>No mail yet.</p>
{{end}}</main></body>
</html>
`))

// A piece is a stretch of a mail's text.
type piece struct {
	Text string
	Link bool
}

var lastLink = regexp.MustCompile(`https?://\S+\n?$`)

// pieces picks out the links that end a line, except in the first
// line and in quotes, where users have a say.
func pieces(text string) (all []piece) {
	for line := range strings.Lines(text) {
		at := lastLink.FindStringIndex(line)
		if at == nil || len(all) == 0 || strings.HasPrefix(line, ">") {
			all = append(all, piece{Text: line})
			continue
		}
		all = append(all, piece{Text: line[:at[0]]}, piece{Text: strings.TrimSpace(line[at[0]:]), Link: true}, piece{Text: "\n"})
	}
	return all
}

func showInbox(inbox *mail.Inbox) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
		_ = inboxPage.Execute(w, inbox.Messages())
	}
}
