"""What each web process loads."""

from mechdrill.server.gateway import Gateway
from mechdrill.server.processes import die_with_parent
from mechdrill.wsgi import application

die_with_parent()
gateway = Gateway(application)
