package mail

import (
	"cmp"
	"fmt"
	"html"
	"strings"
)

// Content is what a notice says. All of it is plain text, and may come from users.
type Content struct {
	// Sentence says what happened.
	Sentence string
	// Quote is an optional body, such as a post or a reason. It keeps its lines.
	Quote string
	// LinkURL leads to the page concerned, and LinkText labels it ("Open" if
	// empty). A link that is not http or https is left out.
	LinkText, LinkURL string
	// UnsubscribeURL is optional.
	UnsubscribeURL string
}

// Compose returns a message with a text and an HTML part. Its subject is the
// sentence, and its recipient is left to the caller.
func Compose(c Content) Message {
	sentence := oneLine(c.Sentence)
	var text, page strings.Builder
	fmt.Fprintf(&text, "%s\n", sentence)
	page.WriteString("<!doctype html>\n" + `<html lang="en"><head><meta charset="utf-8"></head>` + "\n" +
		`<body style="font-family:sans-serif;line-height:1.5">` + "\n")
	fmt.Fprintf(&page, "<p>%s</p>\n", html.EscapeString(sentence))

	if quote := strings.TrimSpace(lineEnds.Replace(c.Quote)); quote != "" {
		text.WriteString("\n")
		page.WriteString(`<blockquote style="margin:0;padding-left:1em;border-left:3px solid #ccc">` + "\n")
		for line := range strings.SplitSeq(quote, "\n") {
			line = oneLine(line)
			fmt.Fprintf(&text, "> %s\n", line)
			fmt.Fprintf(&page, "%s<br>\n", html.EscapeString(line))
		}
		page.WriteString("</blockquote>\n")
	}

	link := func(label, target string) {
		if isWebURL(target) {
			fmt.Fprintf(&text, "\n%s: %s\n", label, target)
			fmt.Fprintf(&page, "<p><a href=\"%s\">%s</a></p>\n", html.EscapeString(target), html.EscapeString(label))
		}
	}
	link(cmp.Or(oneLine(c.LinkText), "Open"), c.LinkURL)
	link("Unsubscribe", c.UnsubscribeURL)
	page.WriteString("</body></html>\n")
	return Message{Subject: sentence, Text: text.String(), HTML: page.String(), UnsubscribeURL: c.UnsubscribeURL}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n")
