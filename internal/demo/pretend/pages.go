package pretend

import (
	"net/http"
	"slices"
	"strings"
	"text/template"
	"time"

	"github.com/kith-server/kith/internal/delivery/billing"
)

var page = template.Must(template.New("page").Parse(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><meta name="color-scheme" content="light dark">
<title>{{.Title}} · Kith demo</title>
<style>
body{font:16px/1.5 system-ui,sans-serif;max-width:30rem;margin:3rem auto;padding:0 1rem}
html{background:Canvas;color:CanvasText}a{color:inherit}
button{font:inherit;display:block;width:100%;margin:.6rem 0;padding:.6rem}
</style>
</head>
<body><main>
<h1>{{.Title}}</h1>
<p>{{.About}}</p>
{{if .Product}}<p><strong>{{.Product}}</strong>: {{.Price}}.</p>{{end}}
<p role="status">{{.State}}</p>
<form method="post">{{range .Buttons}}<button name="act" value="{{.}}">{{.}}</button>{{end}}</form>
<p><a href="{{.Back}}">Back to the community</a></p>
</main></body>
</html>
`))

type button struct {
	label string
	act   Act
	// returns says that it leads back to the community.
	returns bool
}

func (s *Stripe) routePages() {
	s.mux.HandleFunc("/checkout/{id}", s.show("Pretend checkout"))
	s.mux.HandleFunc("/portal/{id}", s.show("Pretend customer portal"))
}

func (s *Stripe) show(title string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		o := s.find(func(o *order) bool { return o.id == r.PathValue("id") })
		if o == nil {
			http.NotFound(w, r)
			return
		}
		_, buttons := o.choices()
		if i := slices.IndexFunc(buttons, func(b button) bool { return b.label == r.PostFormValue("act") }); i >= 0 {
			if buttons[i].act(s, o) && buttons[i].returns {
				http.Redirect(w, r, o.returnURL, http.StatusSeeOther)
				return
			}
		}
		state, buttons := o.choices()
		var labels []string
		for _, b := range buttons {
			labels = append(labels, b.label)
		}
		currency := strings.ToUpper(o.price.currency)
		cost := billing.Amount(o.price.amount, currency) + " " + currency
		if o.price.interval != "" {
			cost += " a " + o.price.interval
		}
		showPage(w, map[string]any{
			"Title": title, "About": "This page stands in for Stripe's. It is pretend: it asks for no card, and no money moves.",
			"Product": o.price.product, "Price": cost, "State": state, "Buttons": labels, "Back": o.returnURL,
		})
	}
}

func showPage(w http.ResponseWriter, content map[string]any) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
	_ = page.Execute(w, content)
}

// choices says where an order stands, and what can be done about it.
func (o *order) choices() (state string, buttons []button) {
	skip := button{label: "Skip to the end of the period", act: SkipToPeriodEnd}
	switch {
	case o.status == "open":
		return "Nothing has been paid yet.", []button{{"Pay", Pay, true}, {"Pay by a slow bank debit", PayByDebit, true}}
	case o.status == "expired":
		return "This checkout has closed.", nil
	case o.endedFor != "":
		return "The subscription has ended.", nil
	case o.latest().status != "succeeded":
		return "The last payment has not arrived.", []button{{label: "Let the money arrive", act: MoneyArrives}}
	case o.latest().refunded:
		return "The payment was refunded.", nil
	case o.price.interval == "":
		return "It is paid.", []button{{label: "Have it refunded", act: Refund(0)}}
	case !o.cancelAt.IsZero():
		return "The subscription ends on " + day(o.cancelAt), []button{{label: "Keep the subscription", act: Resume}, skip}
	case o.declining:
		return "The card will be declined on " + day(o.latest().to), []button{skip}
	}
	return "The subscription renews on " + day(o.latest().to), []button{
		{label: "Cancel the subscription", act: CancelAtPeriodEnd}, {label: "Let the card stop working", act: CardStopsWorking}, skip,
	}
}

func day(at time.Time) string { return at.Format("2 January 2006.") }
