#ifndef ACME_NET_SOCKET_H_
#define ACME_NET_SOCKET_H_
#endif  // ACME_NET_SOCKET_H_
