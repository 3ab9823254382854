// Package forwardauth tells a reverse proxy whether to let a request through to a site.
//
// [Gate.Check] answers the proxy. A visitor who is refused goes to Kith's page /gate, which signs
// them in, offers to join, and then calls [Gate.Pass] for the way back. hosts.go says where that may lead.
package forwardauth

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// enterPath is where a visitor comes back to on the site's host. The proxy asks about it as about
// any other path, and is always refused, so the site itself never sees a code.
const enterPath = "/.kith/enter"

// A Gate stands before every site.
type Gate struct {
	App   *app.App
	Hosts Hosts
	// Bearer reads the value of Authorization.
	Bearer func(ctx context.Context, authorization string) (callers.Credentials, error)
}

// A Question is whether the caller may do something in a community.
type Question struct {
	// Community is an ID, ext: and an external ID, or a hub's nameID.
	Community string
	// Action defaults to READ.
	Action string
}

// Check answers 200 with who the visitor is. It refuses by an error, which is UNAUTHENTICATED
// or FORBIDDEN unless something is wrong, and sets Location if there is a way to get in.
func (g *Gate) Check(w http.ResponseWriter, r *http.Request) error {
	question := Question{r.PathValue("community"), r.URL.Query().Get("action")}
	// Caddy passes the visitor's query on if its own has none, and the visitor must not choose the action.
	if _, visitors, _ := strings.Cut(r.Header.Get("X-Forwarded-Uri"), "?"); question.Action != "" && visitors == r.URL.RawQuery {
		return fault.New(fault.Forbidden, "The proxy passed on the visitor's query as its own. Give it one, such as ?redirect=true.")
	}
	wanted := g.Hosts.forwarded(r)
	var site *signin.Site
	if wanted != nil {
		site = new(signin.SiteAt(wanted))
	}
	if wanted != nil && wanted.Path == enterPath {
		return g.enter(w, r, wanted)
	}
	standing, err := g.judge(r, site, question)
	if site != nil && (fault.Is(err, fault.Unauthenticated) || fault.Is(err, fault.Forbidden)) {
		query := url.Values{"to": {wanted.String()}, "state": {site.State(w, r)}}
		if question.Action != "" {
			query.Set("action", question.Action)
		}
		w.Header().Set("Location", g.App.Config.PublicURL+"/gate/"+url.PathEscape(question.Community)+"?"+query.Encode())
	}
	if err != nil {
		return err
	}
	describe(w.Header(), standing)
	return nil
}

func (g *Gate) enter(w http.ResponseWriter, r *http.Request, wanted *url.URL) error {
	returnTo, err := g.App.SignIn.Enter(w, r, signin.SiteAt(wanted), wanted.Query().Get("code"))
	if err != nil {
		return err
	}
	// Sending a browser that keeps no cookies to the site again would go round for ever.
	w.Header().Set("Location", cmp.Or(returnTo, g.App.Config.PublicURL+"/gate/"))
	return fault.New(fault.Unauthenticated, "This address only leads on to another. Follow Location.")
}

func (g *Gate) judge(r *http.Request, site *signin.Site, question Question) (*decide.Standing, error) {
	credentials, err := g.credentials(r, site)
	if err != nil {
		return nil, err
	}
	ctx, err := g.App.Engine.Begin(r.Context(), credentials)
	if err != nil {
		return nil, err
	}
	return g.require(ctx, question)
}

// credentials reads no header but Authorization, and that only if it has a bearer token. The
// request is a visitor's to another site, which may have a sign-in of its own.
func (g *Gate) credentials(r *http.Request, site *signin.Site) (callers.Credentials, error) {
	authorization := r.Header.Get("Authorization")
	if scheme, _, _ := strings.Cut(authorization, " "); strings.EqualFold(scheme, "Bearer") {
		return g.Bearer(r.Context(), authorization)
	}
	return g.App.SignIn.Visitor(r, site)
}

// require refuses a community that is unknown as it does one that is closed, since a proxy knows no other answer.
func (g *Gate) require(ctx context.Context, question Question) (*decide.Standing, error) {
	v := engine.From(ctx)
	action, err := asking.ParseAction(cmp.Or(question.Action, string(authz.Read)))
	if err != nil {
		return nil, err
	}
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	if err := v.Caller().RequireNoService("visit a site"); err != nil {
		return nil, err
	}
	refusal := fault.New(fault.Forbidden, "You may not see this site. Join its community, or ask one of its admins.")
	community, err := g.find(ctx, question.Community)
	if err != nil {
		return nil, err
	}
	if community == nil {
		return nil, refusal
	}
	standing, err := decide.Ask(v).AtCard(community).Standing()
	if err != nil {
		return nil, err
	}
	allowed := standing.Can(action)
	if err := v.Conditions.Check(nil); err != nil {
		return nil, err
	}
	if !allowed {
		return nil, refusal.With("id", community.ID)
	}
	return standing, g.App.Admission.Visit(ctx, community)
}

func (g *Gate) find(ctx context.Context, reference string) (*store.Community, error) {
	if err := validation.Storable("community", reference); err != nil {
		return nil, err
	}
	named, err := references.Resolve(engine.From(ctx), references.Community, reference)
	switch {
	case err != nil:
		return nil, err
	case validation.IsID(named):
		return g.App.Communities.Find(ctx, store.ID(named))
	}
	return g.App.Communities.FindRoot(ctx, store.Hub, store.ID(named))
}

// describe sets every header, even to nothing, so that a proxy replaces any that the visitor sent.
func describe(header http.Header, standing *decide.Standing) {
	var roles []string
	for _, role := range standing.Roles {
		if name := url.PathEscape(role.Name); !slices.Contains(roles, name) {
			roles = append(roles, name)
		}
	}
	header.Set("Kith-User", string(standing.Actor.ID))
	header.Set("Kith-Email", string(standing.Actor.Address()))
	header.Set("Kith-Roles", strings.Join(roles, ","))
}

// A Visit is what Kith's page knows of a visitor who was sent to it.
type Visit struct {
	Question
	// To is the address that they wanted, and State what their browser must prove there.
	To, State string
}

// Pass returns the address at which the caller enters a site, if they may. An address on a host
// that is not listed is BAD_USER_INPUT, whoever asks.
func (g *Gate) Pass(r *http.Request, visit Visit) (string, error) {
	wanted := g.Hosts.parse(visit.To)
	if wanted == nil {
		return "", fault.Input("to", "This server does not send visitors to that address. If the site is yours, add its host to --forward-auth-hosts.")
	}
	ctx, err := g.App.Engine.Begin(r.Context(), callers.Credentials{Token: g.App.SignIn.Cookies.Token(r), FromCookie: true})
	if err != nil {
		return "", err
	}
	if _, err := g.require(ctx, visit.Question); err != nil {
		return "", err
	}
	code, err := g.App.SignIn.IssueCode(ctx, wanted, visit.State)
	if err != nil {
		return "", err
	}
	return wanted.Scheme + "://" + wanted.Host + enterPath + "?code=" + code, nil
}
