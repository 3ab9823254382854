package signin

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/delivery/saml"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A SAML provider answers by a POST from its own site, which brings none of Kith's cookies. So
// the answer is checked and kept under a code, and the browser is sent on with that code, by a GET
// that does bring them. From there it is the same flow as OpenID Connect's.

// maxPostBytes allows for Base64, and for the escapes of a form.
const maxPostBytes = 2 * saml.MaxAnswerBytes

type samlSpeaker struct {
	pair    saml.Pair
	service *Service
}

func (s *Service) pairOf(c *store.Connection, settings *store.ConnectionSettings) saml.Pair {
	urls := s.config.Connections.URLsOf(c)
	return saml.Pair{
		EntityID: urls.EntityID, AnswerURL: urls.Callback, Now: s.engine.Now().Time(),
		Provider: saml.Provider{EntityID: settings.Issuer, SignInURL: settings.SignInURL, SignOutURL: settings.SignOutURL, Certificates: settings.Certificates},
	}
}

func (p samlSpeaker) signInURL(_ context.Context, f flow, _ string) (string, error) {
	return p.pair.SignInURL(f.state)
}

func (p samlSpeaker) signOutURL(_ context.Context, hint string) (string, error) {
	var session saml.Session
	if err := json.Unmarshal([]byte(hint), &session); err != nil || p.pair.Provider.SignOutURL == "" {
		return "", err
	}
	return p.pair.SignOutURL(session)
}

// TakeSAMLAnswer serves the POST.
func (s *Service) TakeSAMLAnswer(w http.ResponseWriter, r *http.Request) {
	s.step(w, r, s.takeSAMLAnswer)
}

func (s *Service) takeSAMLAnswer(w http.ResponseWriter, r *http.Request) (string, error) {
	r.Body = http.MaxBytesReader(w, r.Body, maxPostBytes)
	unread := r.ParseForm()
	posted, state := r.PostForm.Get("SAMLResponse"), r.PostForm.Get("RelayState")
	d, err := s.findCompanyDoor(r, store.ID(r.PathValue("connection")), isTest(state))
	if err != nil {
		return "", err
	}
	p, isSAML := d.speaker.(samlSpeaker)
	path := connections.Path(d.ID)
	switch {
	case !isSAML:
		return "", noConnection
	case errors.As(unread, new(*http.MaxBytesError)):
		return "", d.report(r, nil, saml.ErrTooLarge)
	case !isOf(d, state) && saml.Unasked(posted):
		return path + "/start", nil // Nothing ties it to this browser, so ask the provider, which answers at once.
	}
	next := url.Values{"state": {state}}
	code, err := p.keep(r.Context(), posted, state, d.settings.Revision)
	switch {
	case err == nil:
		next.Set("code", code)
	case d.testing: // Only the tester's cookie lets this be recorded.
		next.Set("problem", d.explain(err))
	default:
		return "", d.report(r, nil, err)
	}
	return path + "/callback?" + next.Encode(), nil
}

// keep checks an answer, and returns the code under which it waits for its browser.
func (p samlSpeaker) keep(ctx context.Context, posted, state string, revision int) (string, error) {
	answer, err := p.pair.Read(posted, state)
	if err != nil {
		return "", err
	}
	who := &person{Subject: answer.Subject, IssuedAt: store.At(answer.IssuedAt), Name: validation.TidyName(answer.Name), Email: answer.Email, Revision: revision}
	if who.address() == "" {
		who.Doubt = unusable
	}
	if p.pair.Provider.SignOutURL != "" {
		hint, err := json.Marshal(answer.Session)
		if err != nil {
			return "", err
		}
		who.SignOutHint = string(hint)
	}
	code, row := rand.Text(), &store.SAMLAnswer{ID: store.ID(secret.Hash(state))}
	if row.Sealed, err = who.seal(code); err != nil {
		return "", err
	}
	code, err = asSystem(ctx, p.service.writer, func(tx *write.Tx) (string, error) {
		tx.Lock(row.ID)
		earlier, err := store.Find[store.SAMLAnswer](tx.DB(), row.ID)
		if err != nil {
			return "", err
		}
		if earlier != nil {
			return "", refusal{expired, "The answer has been used before."}
		}
		row.ExpiresAt = tx.Now().Add(flowLife) // By then the answer is too old to be read.
		return code, tx.DB().Create(row).Error
	})
	return code, p.service.keepToServer(err)
}

// answer takes out what keep has kept.
func (p samlSpeaker) answer(r *http.Request, f flow) (*person, error) {
	query := r.URL.Query()
	if isTest(f.state) && query.Has("problem") {
		return nil, refusal{failed, query.Get("problem")}
	}
	id := store.ID(secret.Hash(f.state))
	return asSystem(r.Context(), p.service.writer, func(tx *write.Tx) (*person, error) {
		tx.Lock(id)
		row, err := store.First[store.SAMLAnswer](tx.DB().Where("id = ? AND expires_at > ?", id, tx.Now()))
		if err != nil {
			return nil, err
		}
		who := unseal(cmp.Or(row, &store.SAMLAnswer{}).Sealed, query.Get("code"))
		if who == nil {
			return nil, refusal{expired, "The browser came for an answer that is unknown, used or old."}
		}
		return who, tx.DB().Model(row).Update("sealed", "").Error
	})
}

// ServeSAMLMetadata describes Kith's side of a connection, to anyone who has its ID.
func (s *Service) ServeSAMLMetadata(w http.ResponseWriter, r *http.Request) {
	c, err := s.findConnection(r, store.ID(r.PathValue("connection")))
	if errors.Is(err, noConnection) || err == nil && c.Protocol != store.SAML {
		http.NotFound(w, r)
		return
	}
	var document []byte
	if err == nil {
		document, err = s.pairOf(c, &store.ConnectionSettings{}).Metadata()
	}
	if err != nil {
		http.Error(w, "The metadata cannot be had just now.", http.StatusServiceUnavailable)
		return
	}
	w.Header().Set("Content-Type", "application/samlmetadata+xml")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	_, _ = w.Write(document)
}

// AfterSAMLSignOut serves the page to which a provider sends a browser that Kith has had it sign out.
func AfterSAMLSignOut(w http.ResponseWriter, r *http.Request) {
	if !r.URL.Query().Has("SAMLResponse") {
		http.Error(w, "Kith does not take a SAML provider's own request to sign out. Sign out in Kith.", http.StatusBadRequest)
		return
	}
	http.Redirect(w, r, "/", http.StatusSeeOther)
}
