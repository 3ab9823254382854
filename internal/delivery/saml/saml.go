// Package saml is Kith's side of SAML 2.0, over crewjam/saml: a request by redirect, and a signed
// answer by POST. Its errors are sentences for the admin who set the provider up.
//
// It keeps no state. Every answer must name the request that it is for, so a caller
// that takes one answer for each request takes no replay.
package saml

import (
	"encoding/xml"
	"net/url"
	"slices"
	"time"

	crewjam "github.com/crewjam/saml"
	dsig "github.com/russellhaering/goxmldsig"

	"github.com/kith-server/kith/internal/base/secret"
)

// MaxAnswerBytes and MaxMetadataBytes bound the documents, as XML.
const (
	MaxAnswerBytes   = 256 << 10
	MaxMetadataBytes = 512 << 10
)

// maxTags bounds the work of checking a signature, which grows faster than the document.
const maxTags = 4000

// A Pair is Kith and one provider.
type Pair struct {
	// EntityID and AnswerURL are Kith's.
	EntityID, AnswerURL string
	Provider            Provider
	Now                 time.Time
}

// A Provider is what Kith knows of the other side.
type Provider struct {
	EntityID, SignInURL, SignOutURL string
	// Certificates are DER in Base64. A signature by any of them counts.
	Certificates []string
}

func (p Pair) library() (*crewjam.ServiceProvider, error) {
	answerURL, err := url.Parse(p.AnswerURL)
	if err != nil {
		return nil, err
	}
	var role crewjam.IDPSSODescriptor
	for _, certificate := range p.Provider.Certificates {
		key := crewjam.KeyDescriptor{Use: "signing"}
		key.KeyInfo.X509Data.X509Certificates = []crewjam.X509Certificate{{Data: certificate}}
		role.KeyDescriptors = append(role.KeyDescriptors, key)
	}
	return &crewjam.ServiceProvider{
		EntityID: p.EntityID, AcsURL: *answerURL, Clock: dsig.NewFakeClockAt(p.Now),
		IDPMetadata:       &crewjam.EntityDescriptor{EntityID: p.Provider.EntityID, IDPSSODescriptors: []crewjam.IDPSSODescriptor{role}},
		AuthnNameIDFormat: crewjam.UnspecifiedNameIDFormat, MetadataOmitValidUntil: true, RejectSHA1Signatures: true,
		// A certificate here only carries a key that an admin has chosen. Its date must not lock a company out overnight.
		IgnoreCertificateExpiry: true,
	}, nil
}

// Metadata describes Kith's side, for a provider that can read that.
func (p Pair) Metadata() ([]byte, error) {
	sp, err := p.library()
	if err != nil {
		return nil, err
	}
	entity := sp.Metadata()
	role := &entity.SPSSODescriptors[0]
	role.NameIDFormats = []crewjam.NameIDFormat{crewjam.PersistentNameIDFormat, crewjam.EmailAddressNameIDFormat}
	role.AssertionConsumerServices = slices.DeleteFunc(role.AssertionConsumerServices, func(e crewjam.IndexedEndpoint) bool { return e.Binding != crewjam.HTTPPostBinding })
	return xml.MarshalIndent(entity, "", "  ")
}

// requestID ties an answer, under its signature, to the state that travels beside it.
func requestID(state string) string { return "id-" + secret.Hash(state) }

// SignInURL returns where to send a browser. The state comes back as the RelayState.
func (p Pair) SignInURL(state string) (string, error) {
	sp, err := p.library()
	if err != nil {
		return "", err
	}
	request, err := sp.MakeAuthenticationRequest(p.Provider.SignInURL, crewjam.HTTPRedirectBinding, crewjam.HTTPPostBinding)
	if err != nil {
		return "", err
	}
	request.ID, request.NameIDPolicy = requestID(state), nil // The provider's own setting chooses the NameID.
	target, err := request.Redirect(state, sp)
	if err != nil {
		return "", err
	}
	return target.String(), nil
}

// SignOutURL returns where to send a browser in order to end a session at the provider.
func (p Pair) SignOutURL(session Session) (string, error) {
	sp, err := p.library()
	if err != nil {
		return "", err
	}
	request, err := sp.MakeLogoutRequest(p.Provider.SignOutURL, session.NameID.Value, crewjam.WithSessionIndex(session.Index))
	if err != nil {
		return "", err
	}
	request.NameID = &session.NameID
	return request.Redirect("").String(), nil
}
