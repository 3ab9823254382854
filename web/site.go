package web

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"mime"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"

	"github.com/kith-server/kith/internal/base/accept"
)

// site serves the output of one Vite build.
type site struct {
	policy string
	// files is keyed by URL path. Each is read and compressed on first use,
	// which keeps that work out of the server's start.
	files map[string]func() (*file, error)
}

type file struct {
	contentType, cacheControl string
	digest                    [sha256.Size]byte
	plain, gzipped            []byte
}

// newSite serves dir at prefix, with its index.html at the prefix itself. It
// panics if dir cannot be listed, which for embedded files is a mistake in the
// source.
func newSite(files fs.FS, dir, prefix, policy string) *site {
	s := &site{policy: policy, files: map[string]func() (*file, error){}}
	err := fs.WalkDir(files, dir, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			s.files[prefix+strings.TrimPrefix(name, dir)] = sync.OnceValues(func() (*file, error) {
				return load(files, name)
			})
		}
		return err
	})
	if err != nil {
		panic(err)
	}
	index := s.files[prefix+"/index.html"]
	s.files[prefix], s.files[prefix+"/"] = index, index
	return s
}

func load(files fs.FS, name string) (*file, error) {
	plain, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, err
	}
	var gzipped bytes.Buffer
	compressor := gzip.NewWriter(&gzipped)
	if _, err := compressor.Write(plain); err != nil {
		return nil, err
	}
	if err := compressor.Close(); err != nil {
		return nil, err
	}
	f := &file{
		contentType:  mime.TypeByExtension(path.Ext(name)),
		cacheControl: "no-cache",
		digest:       sha256.Sum256(plain),
		plain:        plain,
		gzipped:      gzipped.Bytes(),
	}
	if f.contentType == "" {
		f.contentType = http.DetectContentType(plain)
	}
	// Vite names these by their content, so one never changes.
	if path.Base(path.Dir(name)) == "assets" {
		f.cacheControl = "public, max-age=31536000, immutable"
	}
	return f, nil
}

func (s *site) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.serve(w, r, r.URL.Path) }

// serve answers with the file at urlPath, whatever the request's own path.
func (s *site) serve(w http.ResponseWriter, r *http.Request, urlPath string) {
	header := w.Header()
	header.Set("Content-Security-Policy", s.policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "Use GET here; GraphQL requests go to /graphql.", http.StatusMethodNotAllowed)
		return
	}
	open := s.files[urlPath]
	if open == nil {
		http.NotFound(w, r)
		return
	}
	f, err := open()
	if err != nil {
		http.Error(w, "The page could not be read.", http.StatusInternalServerError)
		return
	}

	body, encoding := f.plain, "identity"
	accepted := r.Header.Values("Accept-Encoding")
	if accept.For("gzip", accepted).Over(accept.For("identity", accepted)) {
		body, encoding = f.gzipped, "gzip"
		header.Set("Content-Encoding", encoding)
	}
	header.Add("Vary", "Accept-Encoding")
	header.Set("Content-Type", f.contentType)
	header.Set("Cache-Control", f.cacheControl)
	header.Set("ETag", fmt.Sprintf(`"%x-%s"`, f.digest[:12], encoding))
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(body))
}
